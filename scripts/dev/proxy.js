import http from 'node:http';
import net from 'node:net';
import { pipeline } from 'node:stream';

const host = '127.0.0.1';

/**
 * Passes requests and sockets on as they are, so that the server's checks of the origin hold.
 * @param {(address: string) => Promise<number>} portFor Waits while a program is starting.
 */
export function forwardTo(portFor) {
  return {
    /**
     * @param {http.IncomingMessage} request
     * @param {http.ServerResponse} response
     */
    request(request, response) {
      const { url: path = '/', method, headers } = request;
      /** @param {unknown} error */
      const fail = (error) =>
        response.headersSent ? response.destroy() : response.writeHead(502).end(String(error));
      portFor(path).then((port) => {
        const onward = http.request({ host, port, path, method, headers }, (answer) => {
          response.writeHead(answer.statusCode ?? 502, answer.headers);
          pipeline(answer, response, () => {});
        });
        response.on('close', () => onward.destroy());
        request.pipe(onward.on('error', fail));
      }, fail);
    },

    /**
     * @param {http.IncomingMessage} request
     * @param {import('node:stream').Duplex} socket
     * @param {Buffer} head
     */
    upgrade({ url = '/', headers }, socket, head) {
      const close = () => socket.destroy();
      socket.on('error', close);
      portFor(url).then((port) => {
        const onward = net.connect(port, host);
        const lines = Object.entries(headers).map(([name, value]) => `${name}: ${String(value)}`);
        onward.write([`GET ${url} HTTP/1.1`, ...lines, '', ''].join('\r\n'));
        onward.write(head);
        pipeline(socket, onward, socket, close);
      }, close);
    },
  };
}
