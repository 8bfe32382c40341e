const REVOKE_AFTER_MS = 60_000;

/** Offers `data` as a file. `fileName` in document.ts makes a safe name. */
export function download(name: string, data: string | Uint8Array): void {
  // With any other type, browsers may add an extension or open the file.
  const blob = new Blob([data as BlobPart], { type: 'application/octet-stream' });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
