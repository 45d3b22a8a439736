/** The licenses of the bundled libraries lie in this file, beside the served app and beside the command. */
export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

/** The single file has them in a template with this id. */
export const NOTICES_ID = 'third-party-notices';
