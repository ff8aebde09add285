import fc from 'fast-check';

// Every property runs on a fixed seed; REGCERT_SEED tries another.
fc.configureGlobal({ seed: Number(process.env.REGCERT_SEED ?? 20261220) });
