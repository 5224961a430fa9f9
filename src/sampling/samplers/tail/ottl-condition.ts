import { compileCondition } from '../../../languages/ottl/evaluate/compile.js';
import { CannotEvaluate, Failure } from '../../../languages/ottl/evaluate/values.js';
import { parseCondition } from '../../../languages/ottl/parser.js';
import { OttlSyntaxError } from '../../../languages/ottl/syntax-error.js';
import type { Section } from '../../section.js';
import { spanContext, type SpanItem } from './ottl-paths.js';
import { anySpan, type EvaluatorFactory } from './policy.js';

/** True, false, or the reason for an error. */
type Test = (item: SpanItem) => boolean | string;

export const ottlCondition: EvaluatorFactory = (settings, { views }) => {
  // Left out, the mode is none of the three, and errors pass in silence.
  const propagates = settings.get('error_mode').text().toLowerCase() === 'propagate';
  const [ofSpan, ofEvent] = (['span', 'spanevent'] as const).map((context) => {
    const list = settings.get(context);
    const texts = list.texts();
    const places = list.node?.kind === 'list' ? list.items() : [];
    return texts.map((text, index) => compile(text, context, places[index] ?? list, propagates));
  }) as [Test[], Test[]];
  if (ofSpan.length + ofEvent.length === 0) throw settings.error('needs a condition under span or spanevent');

  return anySpan(
    views.probe((span) => {
      let result = firstOutcome(ofSpan, { span, event: undefined });
      if (ofEvent.length > 0) for (const event of span.events) result ||= firstOutcome(ofEvent, { span, event });
      return result;
    }),
  );
};

function firstOutcome(tests: readonly Test[], item: SpanItem): boolean | string {
  for (const test of tests) {
    const outcome = test(item);
    if (outcome !== false) return outcome;
  }
  return false;
}

function compile(text: string, context: 'span' | 'spanevent', place: Section, propagates: boolean): Test {
  const explained = (error: unknown): unknown => {
    if (!(error instanceof OttlSyntaxError || error instanceof CannotEvaluate)) return error;
    if (place.isPrivate) return place.error('otelcfg cannot evaluate this OTTL condition');
    const start = error instanceof CannotEvaluate ? 'otelcfg cannot evaluate' : 'the OTTL condition is malformed:';
    return place.error(`${start} ${error.message}`);
  };
  try {
    const holds = compileCondition(parseCondition(text), spanContext(context));
    return (item) => {
      try {
        return holds(item);
      } catch (error) {
        if (error instanceof Failure) return propagates && error.reason;
        throw explained(error);
      }
    };
  } catch (error) {
    throw explained(error);
  }
}
