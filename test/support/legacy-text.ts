/** “姓名,身高” and three Chinese names with 172, 168 and 159, as Excel saves them on a Chinese Windows. */
export const GBK_HEIGHTS = Buffer.from(
  'd0d5c3fb2cc9edb8df0acdf5d0a1c3f72c3137320ac0eebda8b9fa2c3136380ad5c5c0f6bbaa2c3135390a',
  'hex',
);
