export default function About() {
  return <p>A page with no Source</p>;
}
