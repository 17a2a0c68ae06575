import { type ReactNode, useId } from 'react';
import type { Text } from '../../i18n/translate.ts';
import { Phrase } from '../text/Phrase.tsx';

export type Options<Value> = readonly (readonly [value: Value, text: string | Text])[];

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  /** In order, or as a table of names. */
  options: Options<Value> | Record<Value & string, string | Text>;
  onChange: (value: Value) => void;
}

/** The entries of a table of names, as options. */
export function optionsOf<Key extends string>(names: Record<Key, string | Text>): [Key, string][] {
  return listed<Key>(names);
}

function listed<Value>(options: ChoiceProps<Value>['options']): [Value, string][] {
  const pairs = (Array.isArray(options) ? options : Object.entries(options)) as Options<Value>;
  return pairs.map(([value, text]) => [value, typeof text === 'string' ? text : text()]);
}

/** A row of radio buttons, for two to four short choices. */
export function Segmented<Value extends string | number>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, options, onChange } = props;
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {listed(options).map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

/** `isOwn` tells the options that come from a user's file, which no translator may see. */
export function Select<Value extends string | number>(
  props: ChoiceProps<Value> & { isOwn?: (option: Value) => boolean },
): ReactNode {
  const { label, value, options, onChange, isOwn } = props;
  const id = useId();
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={(event) => onChange(listed(options)[event.target.selectedIndex][0])}
      >
        {listed(options).map(([option, text]) => (
          <option key={option} value={option} translate={isOwn?.(option) ? 'no' : undefined}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps): ReactNode {
  return (
    <Phrase as="label" className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {children}
    </Phrase>
  );
}

/** The items of `all` that are chosen once `item` is switched on or off, in their own order. */
export function toggled<Item>(all: readonly Item[], chosen: Item[], item: Item, isOn: boolean): Item[] {
  return all.filter((other) => (other === item ? isOn : chosen.includes(other)));
}
