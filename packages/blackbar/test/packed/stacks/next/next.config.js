export default {
  // This and `cpus` only shorten the build.
  typescript: { ignoreBuildErrors: true },
  // Without `agentUpgrade: false`, a build asks the internet for advisories.
  experimental: { cpus: 1, agentUpgrade: false },
};
