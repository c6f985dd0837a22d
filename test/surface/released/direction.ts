// The files of this folder record the types of release 0.1.0. Never change one to make a test pass: that is a break
// for its users. Each one's `Promises` pairs today's types with the release's, and says which way values go.

/** The package makes these values: each member is still there, and of no wider a type. */
export type Gives<Today, Released> = { today: Today; gives: Released };

/** The user makes these values: each member is still there, of no narrower a type, and no new one is required. */
export type Takes<Today, Released> = { today: Today; takes: Released };

export type Both<Today, Released> = { today: Today; gives: Released; takes: Released };
