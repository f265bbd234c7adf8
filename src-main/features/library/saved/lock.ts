// A password becomes a key by scrypt, and the key locks a file by AES-256-GCM. Electron's BoringSSL has both.
import { createCipheriv, createDecipheriv, randomBytes, scrypt } from 'node:crypto';
import { z } from 'zod';

const CIPHER = 'aes-256-gcm';
const BYTES = { key: 32, salt: 16, nonce: 12, tag: 16 };
/** scrypt takes 128 × N × r bytes, which is 128 MB here, and p times as long as filling them. */
const COST = { N: 2 ** 17, r: 8, p: 1 };
/** A file names its own cost, so that it can be raised, and could otherwise ask for all of a laptop's memory and time. */
const MOST = { N: 2 ** 18, r: 8, p: 4 };

function bytesInHex(length: number): z.ZodString {
  return z.string().regex(new RegExp(`^[\\da-f]{${2 * length}}$`));
}

/** All that it takes to unlock, but for the password. */
export const lockShape = z.object({
  cipher: z.literal(CIPHER),
  kdf: z.literal('scrypt'),
  N: z
    .int()
    .min(2 ** 14)
    .max(MOST.N)
    .refine((N) => (N & (N - 1)) === 0),
  r: z.int().min(COST.r).max(MOST.r),
  p: z.int().min(1).max(MOST.p),
  salt: bytesInHex(BYTES.salt),
  nonce: bytesInHex(BYTES.nonce),
  tag: bytesInHex(BYTES.tag),
});
export type Lock = z.output<typeof lockShape>;

function keyFrom(password: string, { N, r, p, salt }: Pick<Lock, 'N' | 'r' | 'p' | 'salt'>): Promise<Buffer> {
  const options = { N, r, p, maxmem: 2 * 128 * MOST.N * MOST.r };
  return new Promise((resolve, reject) => {
    // An accent may be one character on one keyboard, and two on another.
    scrypt(password.normalize('NFKC'), Buffer.from(salt, 'hex'), BYTES.key, options, (failure, key) =>
      failure ? reject(failure) : resolve(key),
    );
  });
}

export async function locked(plain: Buffer, password: string): Promise<{ lock: Lock; content: string }> {
  const [salt, nonce] = [BYTES.salt, BYTES.nonce].map((length) => randomBytes(length).toString('hex'));
  const cipher = createCipheriv(CIPHER, await keyFrom(password, { ...COST, salt }), Buffer.from(nonce, 'hex'));
  const content = Buffer.concat([cipher.update(plain), cipher.final()]).toString('base64');
  const tag = cipher.getAuthTag().toString('hex');
  return { lock: { cipher: CIPHER, kdf: 'scrypt', ...COST, salt, nonce, tag }, content };
}

/** Null where the password is wrong, or anything was altered: the cipher cannot tell which. */
export async function unlocked(lock: Lock, content: string, password: string): Promise<Buffer | null> {
  const decipher = createDecipheriv(CIPHER, await keyFrom(password, lock), Buffer.from(lock.nonce, 'hex'));
  decipher.setAuthTag(Buffer.from(lock.tag, 'hex'));
  try {
    return Buffer.concat([decipher.update(content, 'base64'), decipher.final()]);
  } catch {
    return null;
  }
}
