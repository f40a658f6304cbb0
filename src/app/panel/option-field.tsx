import type { JSX } from 'preact';
import type { Network } from '../../graph/network';
import type { Option } from '../../scene/option';
import type { ViewerState } from '../../viewer/state';
import { scene, sceneDetails, state, update } from '../model';
import { Choice, Entry, Slider, Switch } from './fields';

/** An option's field. One that is left to the view shows what the view chose. */
export function OptionField(props: {
  name: keyof ViewerState;
  option: Option;
  network: Network;
}): JSX.Element {
  const { name, option, network } = props;
  const { label = name, help, unset } = option;
  const input = option.input!;
  const resolved: unknown = scene.value?.resolvedOptions[name];
  const value: unknown = state.value[name] ?? (unset === undefined ? resolved : null);
  const text = String(value ?? '');
  const onChange = (next: unknown): void => update({ [name]: next });
  const field = { label, help, onChange };
  if (input.kind === 'switch') return <Switch {...field} value={Boolean(value)} />;
  if (input.kind === 'slider') return <Slider {...input} {...field} value={value as number} />;
  if (input.kind === 'choice') {
    const listed =
      option.offer?.(network, { ...state.value }, sceneDetails(state.value.view)) ?? input.choices!;
    const chosen = resolved ? listed[String(resolved)] : undefined;
    const left = chosen && text === '' ? `${chosen} (${unset?.toLowerCase()})` : unset;
    const choices = { ...(unset === undefined ? {} : { '': left! }), ...listed };
    // A saved state may name what this network lacks, and the field must not pretend otherwise.
    if (!Object.hasOwn(choices, text)) Object.assign(choices, { [text]: text });
    return (
      <Choice
        {...{ label, help, choices }}
        value={text}
        onChange={(next) => onChange(next || null)}
      />
    );
  }
  const range =
    input.kind === 'number' ? { min: input.min, max: input.max, step: input.step } : undefined;
  const read = (entered: string): unknown =>
    range ? (entered === '' ? null : Number(entered)) : entered;
  return (
    <Entry
      {...{ label, help }}
      value={text}
      placeholder={unset && resolved ? `${unset} (${resolved})` : unset}
      range={range}
      validate={(entered) => option.check(read(entered))}
      onChange={(entered) => onChange(read(entered))}
    />
  );
}
