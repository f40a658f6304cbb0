declare module 'color-name' {
  /** Red, green and blue of each of the web's named colours. */
  const channels: Record<string, [number, number, number]>;
  export default channels;
}
