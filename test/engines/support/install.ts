import { launchOptions } from '../../../scripts/support/browser.ts';
import {
  chineseFontPath,
  firefoxPath,
  hugoPath,
  pandocPath,
  quartoCommand,
  vitePressPath,
  webKitDriverPath,
  xvfbRunPath,
} from './programs.ts';

/** Gets what is missing before any test's clock starts. */
export default function install() {
  for (const find of [
    launchOptions,
    firefoxPath,
    webKitDriverPath,
    xvfbRunPath,
    pandocPath,
    hugoPath,
    quartoCommand,
    vitePressPath,
    chineseFontPath,
  ])
    find();
}
