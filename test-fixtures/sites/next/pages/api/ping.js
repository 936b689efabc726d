export default function ping(request, response) {
  response.json({ ok: true });
}
