/** From a heap snapshot: the bytes of code that V8 has compiled, and how many objects scripts hold. */
export async function takeCensus(devtools) {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [typeAt, sizeAt] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const census = { codeBytes: 0, objects: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[typeAt][nodes[at + typeAt]];
    if (type === 'code') census.codeBytes += nodes[at + sizeAt];
    if (type === 'object' || type === 'closure') census.objects++;
  }
  return census;
}
