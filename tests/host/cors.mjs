// Cross-origin rules. A host allows only the request headers that its route has a use for.

/** The Icecast connection asks any host for titles, and plays on without them if it is refused. */
const TITLES = 'icy-metadata';

export function allowOrigin(request, response, exposed = 'icy-metaint') {
  response.setHeader('Access-Control-Allow-Origin', request.headers.origin ?? '*');
  response.setHeader('Access-Control-Allow-Credentials', 'true');
  response.setHeader('Access-Control-Expose-Headers', exposed);
}

function allowedBy({ allows = [], auth, live }) {
  const names = [...allows, auth && 'authorization', live && TITLES];
  return names.filter(Boolean).map((name) => name.toLowerCase());
}

/** The headers that a preflight asks for and should not. A `Range` is there only if it is not simple. */
export function strayHeaders(route, request) {
  const asked = request.headers['access-control-request-headers']?.toLowerCase().split(/\s*,\s*/);
  const expected = [...allowedBy(route), TITLES];
  return (asked ?? []).filter((name) => !expected.includes(name));
}

export function answerPreflight(route, request, response) {
  const allowed = allowedBy(route);
  if (route.preflight === false) return response.writeHead(400).end();
  if (route.cors === false || !allowed.length) return response.writeHead(405).end();
  allowOrigin(request, response);
  response.writeHead(204, { 'Access-Control-Allow-Headers': allowed.join(', ') }).end();
}
