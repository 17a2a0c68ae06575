import { createContext } from 'react';

/** The settings behind the figures inside, in one line. Figures offer export only where it is given. */
export const FigureOrigin = createContext<string | undefined>(undefined);

/** Whether the figure inside fills the screen, and else how one can be made to. */
export const Filling = createContext<{ isOn: boolean; start?: (id: string) => void }>({ isOn: false });

/** Opens the Share dialog for a figure, where there is one. */
export const Sharing = createContext<((id: string) => void) | undefined>(undefined);

/** Given inside an embed: whether it must fit its frame, and the author's title if there is one. */
export const Embedding = createContext<{ fits: boolean; title: string } | undefined>(undefined);

/** Given while a figure is drawn for a GIF: nothing moves by itself, and a play stands at `playhead`. */
export const Recording = createContext<{ playhead: number } | undefined>(undefined);
