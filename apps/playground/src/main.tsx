import { render } from "solid-js/web";
import { Site } from "./site/Site.tsx";
import "./styles/index.css";

render(() => <Site />, document.body);
