/** The record that each recipe writes and reads. */
export interface Flight {
  origin: string;
  delay: number;
  distance: number;
}
