/** In a model's JSON, the commonest reasons for the renderer's extras. */
const EXTRAS = /"(skins|targets|KHR_materials_(clearcoat|sheen|transmission))"\s*:/;
const END_OF_JSON = 'BIN\0';

/**
 * A guess from the start of a model's file, whose JSON arrives long before the rest. It leaves the
 * response unread.
 */
export async function needsExtras(response: Response): Promise<boolean> {
  const reader = response.clone().body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    const isFound = EXTRAS.test(part.value);
    if (!isFound && !part.value.includes(END_OF_JSON)) continue;
    reader?.cancel().catch(() => undefined);
    return isFound;
  }
  return false;
}
