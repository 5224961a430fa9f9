import { type Block, commented } from '../../document.js';
import { Collector } from '../collector.js';
import { connect } from '../inputs.js';
import { addDestination } from '../outputs.js';
import type { Blueprint } from './blueprint.js';

/** But for the first two, these are formats of the aws_logs_encoding extension. */
export const LAMBDA_SOURCES = {
  cloudwatch: 'a CloudWatch Logs subscription',
  s3: 'any file in S3, as one record',
  vpcflow: 'VPC flow logs in S3',
  elbaccess: 'load balancer access logs in S3',
  s3access: 'S3 access logs',
  waf: 'WAF logs in S3',
  cloudtrail: 'CloudTrail logs in S3',
};

export const lambdaLogs: Blueprint = {
  name: 'lambda-logs',
  summary: 'an AWS Lambda function for logs from CloudWatch or S3',
  build(answers, catalog) {
    const { source } = answers;
    const summary = 'A Collector that is an AWS Lambda function: each event brings logs, which it sends on.';
    const collector = new Collector(answers, catalog, { summary });
    const isDecoded = source !== 'cloudwatch' && source !== 's3';
    const settings: Block = isDecoded
      ? { s3: { encoding: collector.add('extension', 'aws_logs_encoding', { format: source }) } }
      : {};
    const receiver = collector.add('receiver', 'aws_lambda', settings, 'It tells from each event where the logs are.');
    const exporter = addDestination(collector, {
      sending_queue: commented('Lambda freezes the function once it has answered, so nothing may wait.', {
        enabled: false,
      }),
      retry_on_failure: commented('After this the event fails, and Lambda sends it again.', {
        max_elapsed_time: '30s',
      }),
    });
    connect(collector, new Map([['logs', [receiver]]]), [collector.limiter()], exporter);
    if (source !== 'cloudwatch') collector.notes.push("The function's role needs s3:GetObject on the bucket.");
    return [collector];
  },
};
