/** Gives a function that runs each piece of work once the one before has ended, well or badly. */
export function turnTaker(): <T>(work: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const turn = last.then(work);
    // This drops the result too, which may be large or hold a user's text.
    last = turn.then(
      () => {},
      () => {},
    );
    return turn;
  };
}
