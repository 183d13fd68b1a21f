import {
  type CipherGCMTypes,
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  randomBytes,
} from "node:crypto";
import { QueryError } from "../../../errors.js";

export function sha2(bytes: Uint8Array, bits: number): string | null {
  return [0, 224, 256, 384, 512].includes(bits)
    ? createHash(`sha${bits || 256}`)
        .update(bytes)
        .digest("hex")
    : null;
}

export function hmac(key: Uint8Array, message: Uint8Array, algorithm = "SHA-256"): Uint8Array {
  if (!/^(MD5|SHA-?(1|224|256|384|512))$/i.test(algorithm)) {
    const message = `hmac() takes MD5, SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512, not ${algorithm}.`;
    throw new QueryError("INVALID_PARAMETER_VALUE.HMAC_ALGORITHM", message);
  }
  if (!key.length) throw new QueryError("INVALID_PARAMETER_VALUE.HMAC_CRYPTO_ERROR", "The key of hmac() is empty.");
  return createHmac(algorithm.replace("-", ""), key).update(message).digest();
}

const MODES = [
  { name: "ECB", padding: "PKCS", ivLength: 0, tagLength: 0 },
  { name: "CBC", padding: "PKCS", ivLength: 16, tagLength: 0 },
  { name: "GCM", padding: "NONE", ivLength: 12, tagLength: 16 },
];

const NO_BYTES: Uint8Array = new Uint8Array();

function cipherOf(key: Uint8Array, modeName: string, padding: string, aad: Uint8Array) {
  if (![16, 24, 32].includes(key.length))
    throw new QueryError(
      "INVALID_PARAMETER_VALUE.AES_KEY_LENGTH",
      `An AES key has 16, 24 or 32 bytes, not ${key.length}.`,
    );
  const mode = MODES.find(({ name }) => name === modeName.toUpperCase());
  if (!mode || !["DEFAULT", mode.padding].includes(padding.toUpperCase()))
    throw new QueryError("UNSUPPORTED_FEATURE.AES_MODE", `AES has no mode ${modeName} with the padding ${padding}.`);
  if (aad.length && !mode.tagLength)
    throw new QueryError("UNSUPPORTED_FEATURE.AES_MODE_AAD", `AES in ${mode.name} mode takes no authenticated data.`);
  return { ...mode, algorithm: `aes-${key.length * 8}-${mode.name.toLowerCase()}` as CipherGCMTypes };
}

/** Gives the initialization vector, the encrypted bytes and the tag, as far as the mode has them. */
export function aesEncrypt(
  input: Uint8Array,
  key: Uint8Array,
  mode = "GCM",
  padding = "DEFAULT",
  givenIv = NO_BYTES,
  aad = NO_BYTES,
): Uint8Array {
  const { algorithm, name, ivLength, tagLength } = cipherOf(key, mode, padding, aad);
  if (givenIv.length && givenIv.length !== ivLength) {
    const errorClass = ivLength ? "INVALID_PARAMETER_VALUE.AES_IV_LENGTH" : "UNSUPPORTED_FEATURE.AES_MODE_IV";
    throw new QueryError(errorClass, `AES in ${name} mode takes an initialization vector of ${ivLength} bytes.`);
  }
  const iv = givenIv.length ? givenIv : randomBytes(ivLength);
  const cipher = createCipheriv(algorithm, key, iv);
  if (tagLength) cipher.setAAD(aad);
  return Buffer.concat([iv, cipher.update(input), cipher.final(), tagLength ? cipher.getAuthTag() : NO_BYTES]);
}

export function aesDecrypt(
  input: Uint8Array,
  key: Uint8Array,
  mode = "GCM",
  padding = "DEFAULT",
  aad = NO_BYTES,
): Uint8Array {
  const { algorithm, ivLength, tagLength } = cipherOf(key, mode, padding, aad);
  const end = Math.max(input.length - tagLength, ivLength);
  try {
    const decipher = createDecipheriv(algorithm, key, input.subarray(0, ivLength), {
      authTagLength: tagLength || undefined,
    });
    if (tagLength) decipher.setAAD(aad).setAuthTag(input.subarray(end));
    return Buffer.concat([decipher.update(input.subarray(ivLength, end)), decipher.final()]);
  } catch (cause) {
    const message = "aes_decrypt() failed: the key is wrong, or the value was changed.";
    throw new QueryError("INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR", message, { cause });
  }
}
