export { type Agreement, type AgreementInput, measureAgreement } from '@/lib/agreement';
export { agreementInputSchema } from '@/lib/agreement/input';
