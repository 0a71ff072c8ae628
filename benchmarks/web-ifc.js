// web-ifc as a yardstick: opens the model in the given file, and builds no geometry.
const fs = require("fs");
const { IfcAPI } = require("web-ifc");

const api = new IfcAPI();
api.Init().then(() => process.exit(api.OpenModel(fs.readFileSync(process.argv[2])) < 0 ? 1 : 0));
