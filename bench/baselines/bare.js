import express from "express";
import { WebSocketServer } from "ws";

const server = express().listen(0, "127.0.0.1", () => console.log(server.address().port));
new WebSocketServer({ server });
