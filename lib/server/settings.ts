export interface Settings {
  host: string;
  /** 0 takes any free port. */
  port: number;
  dataFolder: string;
  /** One's own PostgreSQL. Without it, the embedded one runs in the data folder. */
  databaseUrl?: string;
  /** The address that people use, where a reverse proxy stands in front. */
  publicUrl?: string;
}
