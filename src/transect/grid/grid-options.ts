import type { AngleUnits } from '../roles.ts';

/** Says which variables place the cells of a grid, and how to measure between them. */
export interface AutoGridOptions {
  /**
   * The names of the coordinate variables, in the order of a point's numbers. By default the
   * longitude and latitude are found by the CF conventions.
   */
  coords?: readonly string[] | undefined;
  /**
   * Whether the coordinates include a longitude and a latitude. By default their attributes decide.
   * If `true` and nothing tells them apart, they are the first two.
   */
  geographic?: boolean | undefined;
  /** The units of the grid's longitude and latitude, for files that state none or wrong ones. */
  gridUnits?: AngleUnits | undefined;
  /**
   * Says that points are true longitudes and latitudes in these units, even if the grid is in other
   * units, has a rotated pole or is projected. By default they are in the grid's own coordinates.
   */
  pointUnits?: AngleUnits | undefined;
  /**
   * Makes a third coordinate one more direction in which to look for neighbours, and gives the
   * distance that one unit of it counts for (in km on a geographic grid). By default the nearest
   * columns are found first, and then the level in each.
   */
  verticalScale?: number | undefined;
}

/** Options for a grid whose coordinates are named. */
export interface GridOptions extends AutoGridOptions {
  /** The names of the coordinate variables, in the order of a point's numbers. */
  coords: readonly string[];
}
