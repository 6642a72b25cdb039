// Everybody's saved decisions on a document, and the routes that read, add and download them.
export { storeMissingAnchors } from './anchors';
export { decidedDocument } from './decided-document';
export { decisionRecordOf } from './decision-record';
export { decisionRoutes } from './download-routes';
export { layerRoutes } from './layer-routes';
