import type { Organization, Person } from 'schema-dts';
import type { Many, Maybe, Part } from './input.js';
import { type Field, part } from './shape.js';

type Named = { name: string };

/** A name, or a node. Without a `@type` it is a Person. */
export type PersonInput = string | Part<'Person', Named> | Person | Organization;
/** A name, or a node. Without a `@type` it is an Organization. */
export type OrganizationInput = string | Part<'Organization', Named> | Organization | Person;

export interface Credits {
  author?: Maybe<Many<PersonInput>>;
  creator?: Maybe<Many<PersonInput>>;
  publisher?: Maybe<Many<OrganizationInput>>;
}

export const personField = part({ type: 'Person', text: 'name' });
export const organizationField = part({ type: 'Organization', text: 'name' });
export const namedPerson: Field = /* @__PURE__ */ part({ type: 'Person', text: 'name', required: ['name'] });

export const credits = { author: personField, creator: personField, publisher: organizationField };
