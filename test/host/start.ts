import { startPreview } from './server';

const USUAL_PORT = 3100;

startPreview({ port: Number(process.env.PORT ?? USUAL_PORT) })
  .catch((error) => (error.code === 'EADDRINUSE' ? startPreview() : Promise.reject(error)))
  .then(({ url }) =>
    console.log(`\nThe Lotwise preview is at ${url}\nOpen it in a browser. Press Ctrl+C to stop.`),
  );
