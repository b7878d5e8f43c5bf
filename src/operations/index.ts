// What the rest of the engine needs of Terraform's steps. It is loaded on first use, so other commands start sooner.
export { binaryFor } from './binaries.js';
export { ensureInit } from './init.js';
export { readOutputs, stateIsEmpty } from './state.js';
export { runTerraform } from './operations.js';
export { Workdir } from './workdir.js';
