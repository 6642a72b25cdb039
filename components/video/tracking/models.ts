// MediaPipe's three models behind one interface. They share globals, so a worker loads only one.
import type { FaceDetection } from '@mediapipe/face_detection';
import type { FaceMesh } from '@mediapipe/face_mesh';
import type { Hands } from '@mediapipe/hands';
import { boxAround } from '@/lib/model/box';
import type { Box } from '@/lib/model/mask';
import { TRACKING_FOLDER } from '@/lib/video/tracking/addresses';
import type { FoundBox, Search } from '@/lib/video/tracking/search';
import { runScript, standInForPage } from './page-stand-in';

/** Finds things in a picture, in fractions of that picture. */
export type Finder = (picture: OffscreenCanvas) => Promise<FoundBox[]>;

interface Solution<Results> {
  setOptions(options: object): void;
  onResults(listener: (results: Results) => void): void;
  send(inputs: { image: HTMLCanvasElement }): Promise<void>;
  initialize(): Promise<void>;
}

/** What the scripts define. */
declare const self: {
  FaceDetection: typeof FaceDetection;
  FaceMesh: typeof FaceMesh;
  Hands: typeof Hands;
};

const CONFIG = { locateFile: (name: string): string => TRACKING_FOLDER + name };
/** Landmarks of the face mesh: the jaw from ear to ear, the nose's tip and the lips' corners. */
const LOWER_FACE = [132, 58, 172, 136, 150, 176, 152, 400, 379, 365, 397, 288, 361, 1, 0, 61, 291];

function around(points: readonly { x: number; y: number }[]): Box {
  return boxAround(points.map(({ x, y }) => ({ x, y, width: 0, height: 0 })));
}

async function finderOf<Results extends { image: unknown }>(
  solution: Solution<Results>,
  options: object,
  read: (results: Results) => FoundBox[],
): Promise<Finder> {
  let found: FoundBox[] = [];
  // Without a graphics card, inference through WebGL is many times slower.
  solution.setOptions({ useCpuInference: true, ...options });
  solution.onResults((results) => {
    found = read(results);
    if (results.image instanceof ImageBitmap) results.image.close();
  });
  // Only once this has run does the face detector take up the model that it was given.
  await solution.initialize();
  return async (picture) => {
    found = [];
    await solution.send({ image: picture as unknown as HTMLCanvasElement });
    return found;
  };
}

const MODELS: Record<Search['model'], () => Promise<Finder>> = {
  faces() {
    runScript(`${TRACKING_FOLDER}face_detection.js`);
    const solution = new self.FaceDetection(CONFIG);
    return finderOf(solution, { model: 'full' }, ({ detections }) =>
      detections.map(({ boundingBox: { xCenter, yCenter, width, height } }) => ({
        x: xCenter - width / 2,
        y: yCenter - height / 2,
        width,
        height,
      })),
    );
  },

  mouths() {
    runScript(`${TRACKING_FOLDER}face_mesh.js`);
    const solution = new self.FaceMesh(CONFIG);
    return finderOf(solution, { maxNumFaces: 2 }, ({ multiFaceLandmarks = [] }) =>
      multiFaceLandmarks.map((points) => around(LOWER_FACE.map((at) => points[at]!))),
    );
  },

  hands() {
    runScript(`${TRACKING_FOLDER}hands.js`);
    const solution = new self.Hands(CONFIG);
    // Four hands, since with two a neighbour's might be reported in place of this person's.
    const options = { maxNumHands: 4, modelComplexity: 1 };
    return finderOf(solution, options, ({ multiHandLandmarks = [], multiHandedness }) =>
      multiHandLandmarks.map((points, at) => ({
        ...around(points),
        // The model names hands as they are seen in a mirror.
        side: multiHandedness[at]!.label === 'Left' ? 'right' : 'left',
      })),
    );
  },
};

export function loadModel({ model }: Search): Promise<Finder> {
  if (!new OffscreenCanvas(1, 1).getContext('webgl2'))
    throw new Error('Tracking needs WebGL, which is turned off in this browser.');
  standInForPage();
  return MODELS[model]();
}
