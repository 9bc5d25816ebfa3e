export async function register() {
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    const { withRedaction } = await import('blackbar/console');
    const { engine } = await import('./lib/engine');
    withRedaction(console, engine());
  }
}
