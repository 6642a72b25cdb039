/** `LoadAsset` finds an installed model's files under this folder, and then the model's name. */
export const INSTALLED_MODELS = 'installed-models/';

/** What an installed model consists of. */
export const MODEL_FILES = [
  'config.json',
  'tokenizer.json',
  'tokenizer_config.json',
  'model.onnx',
] as const;

export type ModelFile = (typeof MODEL_FILES)[number];

/** A name is a folder's name and a part of an address, so it can point nowhere else. */
export const MODEL_NAME = /^[A-Za-z\d][\w.-]{0,99}$/;
