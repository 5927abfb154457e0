// A webpack loader for '@ember/test-waiters', which waits for nothing in a production build.
// The tests need `settled()` there too, while Ember and the addon stay as an app ships them.
module.exports = (source) => source.replaceAll('isDevelopingApp()', 'true');
