import type { AdministrativeArea, Country } from 'schema-dts';
import type { OrganizationInput } from './agent.js';
import { fail } from './fail.js';
import { amount, currency, requireDateOrder, requireOrder } from './fields.js';
import type { Built, DateInput, Input, Many, Maybe, Numeric, OneOrMore, Part, Types } from './input.js';
import { build, part, requireProperties, type Shape } from './shape.js';

type Employment =
  'FULL_TIME' | 'PART_TIME' | 'CONTRACTOR' | 'TEMPORARY' | 'INTERN' | 'VOLUNTEER' | 'PER_DIEM' | 'OTHER';

type PayFields = { unitText: 'HOUR' | 'DAY' | 'WEEK' | 'MONTH' | 'YEAR' } & OneOrMore<{
  value: Numeric;
  minValue: number;
  maxValue: number;
}>;

type JobFields = {
  title: string;
  description: string;
  datePosted: DateInput;
  hiringOrganization: OrganizationInput;
  employmentType?: Maybe<Many<Employment>>;
  /** Required of a job that has no `jobLocation`. */
  jobLocationType?: Maybe<'TELECOMMUTE'>;
  baseSalary?: Maybe<Part<'MonetaryAmount', { currency: string; value: Part<'QuantitativeValue', PayFields> }>>;
} & OneOrMore<{
  jobLocation: Many<Part<'Place', { address: Part<'PostalAddress', { addressCountry: Country }> }>>;
  /** Where remote applicants may live. A name is a country's. */
  applicantLocationRequirements: Many<string | Part<'Country', { name: string }> | AdministrativeArea>;
}>;

const pay = part({
  type: 'QuantitativeValue',
  required: ['value or minValue or maxValue', 'unitText'],
  fields: { value: amount, minValue: amount, maxValue: amount },
  finish: (node, path) => requireOrder(node, path, 'minValue', 'maxValue'),
});

const JOB_POSTING: Shape = {
  type: 'JobPosting',
  required: [
    'title',
    'description',
    'datePosted',
    'hiringOrganization',
    'jobLocation or applicantLocationRequirements',
  ],
  fields: {
    hiringOrganization: part({ type: 'Organization', text: 'name', required: ['name'] }),
    jobLocation: part({
      type: 'Place',
      required: ['address'],
      fields: { address: part({ type: 'PostalAddress', required: ['addressCountry'] }) },
    }),
    applicantLocationRequirements: part({ type: 'Country', text: 'name', required: ['name'] }),
    baseSalary: part({ type: 'MonetaryAmount', required: ['currency', 'value'], fields: { currency, value: pay } }),
  },
  finish(node, path) {
    requireDateOrder(node, path, 'datePosted', 'validThrough');
    if (!node.jobLocation) requireProperties(node, path, 'jobLocationType');
    if (node.description === node.title) fail(`${path}.description`, 'must differ from the title');
  },
};

/** A vacancy, at a place or remote. */
export function jobPosting<const T extends Types<'JobPosting'> = 'JobPosting'>(input: Input<T, JobFields>): Built<T> {
  return build(JOB_POSTING, input);
}
