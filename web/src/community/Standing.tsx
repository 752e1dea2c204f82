import type { VNode } from 'preact';
import type { Member } from '../api/types/index.ts';

/** A member's offices, and whether they are banned or gone. */
export function Standing({ member }: { member: Member }): VNode {
  return (
    <>
      {member.offices.map((office) => (
        <span key={office} class="badge info">
          {office === 'Lead' ? 'Forum lead' : office}
        </span>
      ))}
      {member.ban && <span class="badge danger">Banned</span>}
      {member.departed && <span class="badge">Has left</span>}
    </>
  );
}
