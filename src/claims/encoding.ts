/** PowerShell's `>` saves a certificate as UTF-16 with a byte order mark. The checker takes that once it is text. */
export function fromUtf16(certificate: unknown): unknown {
  if (!(certificate instanceof Uint8Array)) return certificate;
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[certificate.subarray(0, 2).join()];
  try {
    return encoding === undefined ? certificate : new TextDecoder(encoding, { fatal: true }).decode(certificate);
  } catch {
    // These bytes are no UTF-8 either, so the checker rejects them.
    return certificate;
  }
}
