import S3rver from 's3rver';

/** s3rver, which keeps the objects of its one bucket as files in `folder`. */
export async function startBucket(folder: string, port = 0) {
  const server = new S3rver({
    ...{ address: '127.0.0.1', port, silent: true, directory: folder },
    configureBuckets: [{ name: 'corpus', configs: [] }],
  });
  ({ port } = await server.run());
  return {
    port,
    settings: {
      url: `http://127.0.0.1:${port}/corpus/sotto`,
      region: 'us-east-1',
      accessKey: 'S3RVER',
      secretKey: 'S3RVER',
    },
    stop() {
      const closed = server.close();
      server.httpServer.closeAllConnections();
      return closed;
    },
  };
}
