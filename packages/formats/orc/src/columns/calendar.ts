/** 15 October 1582, in days since 1970. */
const FIRST_GREGORIAN_DAY = -141_427;

/** 1 March of the year 0, in each calendar. Years counted from March end with their leap day. */
const [JULIAN_START, GREGORIAN_START] = [-719_470, -719_468];

/** The day that has the same year, month and day in the Gregorian calendar, as Hive and Spark show it. */
export function fromJulian(day: number): number {
  if (day >= FIRST_GREGORIAN_DAY) return day;
  const elapsed = day - JULIAN_START;
  const year = Math.floor((4 * elapsed + 3) / 1461);
  return GREGORIAN_START + elapsed - Math.floor(year / 100) + Math.floor(year / 400);
}
