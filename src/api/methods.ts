/** The searches that can be asked for by name. This file loads no prover, so that help texts can list them. */
export const PROOF_METHODS = ['hopcroft-karp', 'congruence', 'antichain', 'simulation'] as const;

export type ProofMethod = (typeof PROOF_METHODS)[number];
