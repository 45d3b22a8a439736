import { InputError } from '../../engine/InputError';
import { fromBase64, toBase64, type Bytes } from './bytes';

/** How a backup's key is made from its passphrase. None of it is secret. */
export interface Encryption {
  readonly salt: string;
  readonly iterations: number;
  /** Further bits of the same derivation, which tell a wrong passphrase from a damaged file. */
  readonly check: string;
}

/** Each frame has its number as its nonce: the key is new for every file, and no frame can change places. */
export interface Cipher {
  seal(bytes: Bytes, frame: number): Promise<Bytes>;
  open(bytes: Bytes, frame: number): Promise<Bytes>;
}

export type Passphrase = string | CryptoKey;

const ITERATIONS = 600_000;
const KEY_BYTES = 32;

export const NO_CIPHER: Cipher = { seal: async (bytes) => bytes, open: async (bytes) => bytes };

function gcm(frame: number): AesGcmParams {
  const iv = new Uint8Array(12);
  new DataView(iv.buffer).setUint32(8, frame);
  return { name: 'AES-GCM', iv };
}

/** A passphrase as a key that can be stored and used, but not read back. */
export function secretOf(passphrase: string): Promise<CryptoKey> {
  const { subtle } = crypto;
  if (!subtle) throw new InputError('A passphrase needs the app to be served over HTTPS or from localhost.');
  const typed = new TextEncoder().encode(passphrase.normalize('NFC'));
  return subtle.importKey('raw', typed, 'PBKDF2', false, ['deriveBits']);
}

async function derive(passphrase: Passphrase, salt: string, iterations: number): Promise<[Cipher, string]> {
  const { subtle } = crypto;
  const material = typeof passphrase === 'string' ? await secretOf(passphrase) : passphrase;
  const stretch = { name: 'PBKDF2', hash: 'SHA-512', salt: fromBase64(salt), iterations };
  const bits = new Uint8Array(await subtle.deriveBits(stretch, material, 8 * (KEY_BYTES + 16)));
  const key = await subtle.importKey('raw', bits.slice(0, KEY_BYTES), 'AES-GCM', false, [
    'encrypt',
    'decrypt',
  ]);
  const cipher: Cipher = {
    seal: async (bytes, frame) => new Uint8Array(await subtle.encrypt(gcm(frame), key, bytes)),
    open: async (bytes, frame) => new Uint8Array(await subtle.decrypt(gcm(frame), key, bytes)),
  };
  return [cipher, toBase64(bits.slice(KEY_BYTES))];
}

export async function newCipher(passphrase: Passphrase): Promise<{ cipher: Cipher; encryption: Encryption }> {
  const salt = toBase64(crypto.getRandomValues(new Uint8Array(16)));
  const [cipher, check] = await derive(passphrase, salt, ITERATIONS);
  return { cipher, encryption: { salt, iterations: ITERATIONS, check } };
}

export async function cipherFor(encryption: Encryption, passphrase: string): Promise<Cipher> {
  const [cipher, check] = await derive(passphrase, encryption.salt, encryption.iterations);
  if (check !== encryption.check) throw new InputError('The passphrase is wrong. Nothing was changed.');
  return cipher;
}
