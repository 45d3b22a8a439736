/** The type of the script elements that hold a meeting pack's contents. */
export const PACK_TYPE = 'application/x-indexwright-pack';
