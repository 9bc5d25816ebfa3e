import { createHash } from 'node:crypto';
import type { Patient } from './model.js';

export const normalizeEmail = (email: string): string => email.trim().toLowerCase();

export const domainOf = (email: string): string => email.slice(email.indexOf('@') + 1);

export const lastFour = (card: string): string => `**** ${card.slice(-4)}`;

export function maskPhone(phone: string): string {
  if (phone.length < 4) return phone;
  return phone.replace(/\d(?=\d{2})/g, '*');
}

export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function ageBand(born: Date): string {
  const age = new Date().getFullYear() - born.getFullYear();
  return `${Math.floor(age / 10) * 10}s`;
}

export function isDisposable(email: string): boolean {
  return email.endsWith('@mailinator.com');
}

export function describe(patient: Patient): string {
  return `patient ${patient.id} (${patient.email})`;
}

export function summarize(patient: Patient): { id: number; plan: string; contact: string } {
  return { id: patient.id, plan: patient.plan, contact: patient.phone };
}

export function orDefault<T>(value: T | undefined, fallback: T): T {
  return value ?? fallback;
}
