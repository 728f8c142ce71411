import { expect } from 'chai';
import { onEachBackend } from '../support/gpu.js';
import { expectColor } from '../support/pixels.js';
import { level, matrixOf, matte, quad, stageTests, unlit } from './stage.js';

/** Its top edge follows joint 0, and its bottom edge both joints equally. */
const skinned = quad({
  joints: Uint16Array.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0),
  weights: Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0, 0.5, 0.5, 0, 0),
});
const everyVertex = (...xyz) => Float32Array.from({ length: 12 }, (_, i) => xyz[i % 3]);
const lit = (r) => r > 128;

function pose(stage, id, joints, weights = []) {
  const result = stage.scene.addPose(joints.length, weights.length);
  joints.forEach((placement, i) => result.joints.set(matrixOf(placement), i * 12));
  result.weights.set(weights);
  stage.scene.updatePose(result);
  stage.scene.setPose(id, result);
  return result;
}

onEachBackend((context) => {
  const test = stageTests(context);

  test('skins copies on their own in one draw, and leaves the unposed at rest', async (stage) => {
    stage.light();
    const [left, middle] = [-0.7, 0, 0.7].map((x) =>
      stage.add(skinned, unlit, { at: [x, 0, 0], scale: 0.5 }),
    );
    const stretched = pose(stage, left, [{}, { at: [0, -2, 0] }]);
    pose(stage, middle, [{ at: [0, 1, 0] }, { at: [0, 1, 0] }]);
    const picture = await stage.shoot();
    const column = (x) => [0.25, 0.5, 0.8, 0.9].map((y) => lit(picture.at(x, y)[0]));
    expect(column(0.15)).to.deep.equal([false, true, true, false]);
    expect(column(0.5)).to.deep.equal([true, false, false, false]);
    expect(column(0.85)).to.deep.equal([false, true, false, false]);
    expect(stage.render().drawCalls).to.equal(2);
    stage.scene.removePose(stretched);
    expectColor((await stage.shoot()).at(0.15, 0.8), [0, 0, 0]);
  });

  test('turns normals with their joints', async (stage) => {
    stage.light();
    pose(stage, stage.add(skinned, matte), Array(2).fill({ turn: [0, 60, 0] }));
    expectColor((await stage.shoot()).at(0.5, 0.5), Array(3).fill(level(0.5)), 4);
  });

  test('adds up morph targets, for positions and normals', async (stage) => {
    stage.light();
    const morphTargets = [
      { positions: everyVertex(1, 0, 0) },
      { positions: everyVertex(9, 9, 9) },
      { positions: everyVertex(0, -0.5, 0), normals: everyVertex(Math.sqrt(3), 0, 0) },
    ];
    pose(stage, stage.add(quad({ morphTargets }), matte), [], [0.5, 0, -1]);
    const picture = await stage.shoot();
    expect(picture.share(lit)).to.equal(0.25);
    expectColor(picture.at(0.95, 0.05), Array(3).fill(level(0.5)), 4);
  });

  test('culls and casts shadows by the pose', async (stage) => {
    stage.add(quad(), matte, { scale: 10 });
    stage.light({ direction: [1, 0, -1], shadows: true });
    const moved = pose(stage, stage.add(skinned, matte, { at: [20, 0, 1], color: [1, 0, 0] }), [
      {},
      {},
    ]);
    expect((await stage.shoot()).share((r, g) => g < 128)).to.equal(0);
    moved.joints[9] = moved.joints[21] = -20.5;
    stage.scene.updatePose(moved);
    const picture = await stage.shoot();
    expect(picture.at(0.25, 0.5)[0]).to.be.above(picture.at(0.25, 0.5)[1] + 150);
    expectColor(picture.at(0.75, 0.5), [0, 0, 0]);
  });
});
