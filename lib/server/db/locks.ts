/** Keys of PostgreSQL's advisory locks. They only have to differ from each other. */
export const LOCKS = {
  migrations: 5_077_002,
  firstAccount: 5_077_003,
  byName: 5_077_100,
};
