export function TeamCard() {
  return (
    <section>
      <h2>Team</h2>
      <p>
        <strong>$29</strong> a month, with forecasts for every port.
      </p>
    </section>
  );
}
