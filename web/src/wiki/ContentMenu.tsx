import type { VNode } from 'preact';
import type { Signed } from '../api/types/index.ts';
import { useCommunity, useSpeaker } from '../community/context.ts';
import { OfficerActions } from '../govern/index.tsx';
import { speak } from '../messages/speak.ts';
import { ReportButton } from '../stream/ReportButton.tsx';
import { CopyLink } from '../ui/CopyButton.tsx';
import { DialogButton } from '../ui/DialogButton.tsx';
import { Form } from '../ui/Form.tsx';
import { Menu } from '../ui/Menu.tsx';

interface Props {
  what: 'article' | 'paragraph';
  signed: Signed;
  path: string;
}

export function ContentMenu({ what, signed: { urn, author }, path }: Props): VNode {
  const { id } = useCommunity();
  const isOwn = useSpeaker()?.account === author.account;
  const confirmation = (close: () => void): VNode => (
    <Form
      submit="Delete"
      danger
      action={() =>
        speak(id, { type: 'Delete', object: urn }).then(() => {
          close();
        })
      }
      onCancel={close}
    >
      <p>Hosts will stop serving this {what}, in every group. No vote can bring it back.</p>
    </Form>
  );
  return (
    <Menu label={`Actions on the ${what}`}>
      <CopyLink path={path} />
      {!isOwn && <ReportButton urn={urn} />}
      <OfficerActions urn={urn} author={author} />
      {isOwn && (
        <DialogButton class="danger" title={`Delete the ${what}`}>
          {confirmation}
        </DialogButton>
      )}
    </Menu>
  );
}
