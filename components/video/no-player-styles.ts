// video.js reads this as it loads. The content security policy would refuse the styles that it adds.
Object.assign(globalThis, { VIDEOJS_NO_DYNAMIC_STYLE: true });
