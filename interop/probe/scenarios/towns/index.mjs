// Scenarios for what the Towns probe contract leaves out. Run them with the peer's --scenarios option.
import features from './features.mjs'
import keys from './keys.mjs'
import limits from './limits.mjs'
import recovery from './recovery.mjs'

/** A scenario is `name: run` or `name: { env, legacyCredentials, run }`. Each gets a bot of its own, with the further commands that it needs. */
const group = (name, table) =>
  Object.entries(table).map(([key, entry]) => ({
    group: name,
    name: key,
    run: entry.run ?? entry,
    fresh: { legacyCredentials: entry.legacyCredentials, env: { PROBE_FEATURES: 'true', ...entry.env } },
  }))

export default [...group('features', features), ...group('keys', keys), ...group('recovery', recovery), ...group('limits', limits)]
