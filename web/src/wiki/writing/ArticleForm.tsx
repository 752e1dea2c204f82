import { type Signal, useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { Composer } from '../../compose/Composer.tsx';
import { useChoices } from '../../groups/choices.ts';
import { GroupSelect } from '../../groups/GroupSelect.tsx';
import { audienceOf, keyOf } from '../../groups/names.ts';
import { useSeat, useSpeakIn } from '../../groups/seats.ts';
import { isBlank } from '../../lib/text.ts';
import type { Sent } from '../../messages/speak.ts';
import { Checkbox } from '../../ui/fields.tsx';
import { Form } from '../../ui/Form.tsx';
import { paragraph } from './activities.ts';
import { firstParagraphs } from './text.ts';

export const TEXT_HINT = 'Blank lines part paragraphs. [[Subject]] links to a subject.';

interface Props {
  submit: string;
  /** The name of the text for screen readers. */
  label: string;
  text: Signal<string>;
  rows: number;
  autofocus?: boolean;
  /** The groups to offer first, where the user may post to them. */
  preferred: (string | null)[];
  /** Gives the article's own fields, such as its subject. Null while they are incomplete. */
  fields: (() => object) | null;
  /** For an answer to a paragraph, the URN of the article that has it. */
  context?: string;
  onDone: (article: Sent, group: string) => void;
  onCancel?: () => void;
  /** What stands above the text. */
  children?: ComponentChildren;
}

function AsGroup({ group, value }: { group: string; value: Signal<boolean> }): VNode | null {
  const weight = useSeat(group).data?.weight ?? 0;
  return weight > 0 ? <Checkbox label="Show it under the group’s name" value={value} /> : null;
}

/** Publishes an article in a group: one on a subject, or an answer. */
export function ArticleForm(props: Props): VNode {
  const { text, fields, preferred, context } = props;
  const speakIn = useSpeakIn();
  const groups = useChoices('own', ...preferred).data;
  const chosen = useSignal<string | null>(null);
  const asGroup = useSignal(false);
  const keys = groups?.map(({ audience }) => keyOf(audience)) ?? [];
  const group = [chosen.value, ...preferred, ...keys].find((key) => key && keys.includes(key));
  const isShared = groups?.some(({ id }) => String(id) === group) ?? false;

  const publish = async (to: string, own: object): Promise<void> => {
    const texts = firstParagraphs(text.value);
    const sent = await speakIn(to, (sign) => {
      const paragraphs = texts.map((content) => sign(paragraph(content)).id);
      const byline = isShared && asGroup.value ? { asGroup: true } : {};
      const object = { type: 'Article', ...own, ...byline, paragraphs };
      return sign({ type: 'Create', object, audience: audienceOf(to), context });
    });
    text.value = '';
    props.onDone(sent, to);
  };
  return (
    <Form
      submit={props.submit}
      action={group && fields && !isBlank(text.value) ? () => publish(group, fields()) : null}
      note={<p class="muted small">{TEXT_HINT}</p>}
      onCancel={props.onCancel}
    >
      {props.children}
      <Composer label={props.label} rows={props.rows} autofocus={props.autofocus} value={text} />
      <GroupSelect
        label="Post to"
        groups={groups}
        value={group ?? null}
        onChange={(key) => (chosen.value = key)}
      />
      {group && isShared && <AsGroup group={group} value={asGroup} />}
    </Form>
  );
}
