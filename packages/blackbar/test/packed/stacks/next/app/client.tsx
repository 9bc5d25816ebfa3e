'use client';

export function Client({ value }: { value: unknown }) {
  return <output>{typeof value === 'string' ? value : JSON.stringify(value)}</output>;
}
