export interface RolloutSettingFacts {
  /** On a storage extension: it says where the data is kept. */
  readonly locatesStorage?: boolean;
  /** What is lost when it changes between two runs, as words that follow "so". */
  readonly lostOnChange?: string;
  /** What is lost when this block is taken out or switched off. */
  readonly lostOnRemoval?: string;
}

export interface RolloutFacts {
  /** It brings in nothing, or delivers to no one, so nothing is lost without it. */
  readonly isDispensable?: boolean;
}
